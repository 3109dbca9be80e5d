package cells

import (
	"archive/zip"
	"bytes"
	"html"
	"io/fs"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"
)

var sheetName = regexp.MustCompile(`(<(?:\w+:)?sheet\s[^>]*?\bname=")([^"]*)`)

// shortenNames returns a workbook whose sheets have names that Excel's rules allow, since
// the library reads no other. The map leads from each new name to the old.
func shortenNames(archive *zip.Reader, data []byte) ([]byte, map[string]string) {
	const part = "xl/workbook.xml"
	index, _ := fs.ReadFile(archive, part) // without it there is nothing to rename
	names := map[string]string{}
	index = sheetName.ReplaceAllFunc(index, func(tag []byte) []byte {
		match := sheetName.FindSubmatch(tag)
		name := html.UnescapeString(string(match[2]))
		if len(utf16.Encode([]rune(name))) <= excelize.MaxSheetNameLength && !strings.ContainsAny(name, `:\/?*[]`) && strings.Trim(name, "'") == name {
			return tag
		}
		short := "~renamed~" + strconv.Itoa(len(names))
		names[short] = name
		return []byte(string(match[1]) + short)
	})
	if len(names) == 0 {
		return data, nil
	}
	var out bytes.Buffer
	renamed := zip.NewWriter(&out)
	for _, entry := range archive.File {
		if entry.Name != part && renamed.Copy(entry) != nil {
			return data, nil
		}
	}
	w, err := renamed.Create(part)
	if err == nil {
		_, err = w.Write(index)
	}
	if err != nil || renamed.Close() != nil {
		return data, nil
	}
	return out.Bytes(), names
}
