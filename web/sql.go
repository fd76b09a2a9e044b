package web

func (s *server) consoleRoutes() {}
