package numeral

import "golang.org/x/sys/windows/registry"

// systemDecimal returns the decimal symbol of the Region settings.
func systemDecimal() string {
	key, err := registry.OpenKey(registry.CURRENT_USER, `Control Panel\International`, registry.QUERY_VALUE)
	if err != nil {
		return "."
	}
	defer key.Close()
	symbol, _, _ := key.GetStringValue("sDecimal") // without one, it is a point
	return symbol
}
