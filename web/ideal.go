package web

func (s *server) idealRoutes() {}
