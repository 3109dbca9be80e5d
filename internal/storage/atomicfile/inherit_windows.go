package atomicfile

import (
	"io/fs"
	"os"

	"golang.org/x/sys/windows"
)

// inherit reports whether the draft can stand in for the old file. It has its
// permissions from the folder, as most files do, and nothing is done to change them.
func inherit(draft *os.File, path string, _ fs.FileInfo) bool {
	return !hasOtherNames(path) && security(draft.Name()) == security(path)
}

func hasOtherNames(path string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	var info windows.ByHandleFileInformation
	return windows.GetFileInformationByHandle(windows.Handle(file.Fd()), &info) == nil && info.NumberOfLinks > 1
}

// security describes a file's owner, group and access list, if its disk has such things.
func security(path string) string {
	const parts = windows.OWNER_SECURITY_INFORMATION | windows.GROUP_SECURITY_INFORMATION | windows.DACL_SECURITY_INFORMATION
	descriptor, err := windows.GetNamedSecurityInfo(path, windows.SE_FILE_OBJECT, parts)
	if err != nil || descriptor == nil {
		return ""
	}
	return descriptor.String()
}
