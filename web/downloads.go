package web

func (s *server) downloadRoutes() {}
