package assets

import _ "embed" // for the fonts

var (
	//go:embed fonts/NotoSans-Regular.ttf
	regularFont []byte
	//go:embed fonts/NotoSans-Bold.ttf
	boldFont []byte
)

// Font returns the TrueType file that charts and PDFs are set in. Its license
// is fonts/OFL.txt. The caller must not change the bytes.
func Font(bold bool) []byte {
	if bold {
		return boldFont
	}
	return regularFont
}
