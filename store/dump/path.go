package dump

import (
	"os"
	"path/filepath"
	"strings"
)

// followLinks returns the path at which the system would create the file or folder, whether it exists
// or not. The result can be cleaned and joined, which is not so of link/../name. A loop of links is
// left for the system to refuse.
func followLinks(path string) string {
	links := 40
	var follow func(path string) string
	follow = func(path string) string {
		dir, name := filepath.Split(strings.TrimRight(path, "/"))
		if name == "" {
			return path
		}
		if dir != "" {
			dir = strings.TrimSuffix(follow(dir), "/") + "/"
		}
		path = filepath.Join(dir, name)
		target, err := os.Readlink(path)
		if err != nil || links == 0 {
			return path
		}
		if links--; !filepath.IsAbs(target) {
			target = dir + target
		}
		return follow(target)
	}
	return follow(path)
}
