package fonts

import (
	"io"
	"io/fs"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/adrg/xdg"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/fontscan"
)

// installed is the computer's fonts. The shaper's lock guards it.
type installed struct {
	usual   *fontscan.FontMap    // finds only the families that are known to stand in for sans-serif
	indexed []fontscan.Footprint // all that package fontscan found
	others  []string             // the user's font files that it did not
	loaded  map[string][]*font.Face
}

var quiet = log.New(io.Discard, "", 0)

// installedFonts indexes the computer's fonts. That can take seconds, so it
// waits until a name needs it.
var installedFonts = sync.OnceValue(scan)

func scan() *installed {
	cache, err := os.UserCacheDir()
	if err != nil {
		cache = os.TempDir()
	}
	cache = filepath.Join(cache, "tanim")
	in := &installed{usual: fontscan.NewFontMap(quiet), loaded: map[string][]*font.Face{}}
	// A computer with no fonts is an error to these two, and leaves both empty.
	in.indexed, _ = fontscan.SystemFonts(quiet, cache)
	_ = in.usual.UseSystemFonts(cache)

	known := map[string]bool{}
	for _, f := range in.indexed {
		known[f.Location.File] = true
	}
	in.others = slices.DeleteFunc(usersFiles(), func(path string) bool { return known[path] })
	return in
}

// usersFiles lists the fonts in the user's own folders. Package fontscan takes
// the home folder from the account, and so misses one that HOME names.
func usersFiles() (paths []string) {
	for _, folder := range xdg.FontDirs {
		if !strings.HasPrefix(folder, xdg.Home) && !strings.HasPrefix(folder, xdg.DataHome) {
			continue
		}
		_ = fs.WalkDir(os.DirFS(folder), ".", func(name string, _ fs.DirEntry, _ error) error { // what cannot be read has no fonts
			if slices.Contains([]string{".ttf", ".otf", ".ttc", ".otc"}, strings.ToLower(filepath.Ext(name))) {
				paths = append(paths, filepath.Join(folder, name))
			}
			return nil
		})
	}
	return paths
}

// find returns a font that can draw a character, or nil.
func (in *installed) find(r rune, bold bool) *font.Face {
	want := font.WeightNormal
	if bold {
		want = font.WeightBold
	}
	in.usual.SetQuery(fontscan.Query{Families: []string{fontscan.SansSerif}, Aspect: font.Aspect{Weight: want}})
	if face := in.usual.ResolveFace(r); face != nil && draws(face, r) {
		return face
	}
	var files []string
	for _, f := range in.indexed {
		if f.Runes.Contains(r) {
			files = append(files, f.Location.File)
		}
	}
	var found *font.Face
	for _, path := range append(files, in.others...) {
		for _, face := range in.load(path) {
			if !draws(face, r) {
				continue
			}
			if aspect := face.Describe().Aspect; aspect.Weight == want && aspect.Style == font.StyleNormal {
				return face
			}
			if found == nil {
				found = face
			}
		}
	}
	return found
}

// load returns the fonts in a file, of which a damaged one has none.
func (in *installed) load(path string) []*font.Face {
	faces, ok := in.loaded[path]
	if !ok {
		if file, err := os.Open(path); err == nil {
			faces, _ = font.ParseTTC(file)
			_ = file.Close() // it was only read
		}
		in.loaded[path] = faces
	}
	return faces
}

// draws reports whether a font has an outline for a character. A color emoji
// may have only a picture.
func draws(face *font.Face, r rune) bool {
	id, ok := face.NominalGlyph(r)
	return ok && len(Glyph{face: face, id: id}.segments()) > 0
}
