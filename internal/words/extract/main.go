// Extract brings the catalogs in step with the source. It drops the messages that
// the program does not say, and adds those that it does with an empty translation.
// Run it from the top folder, as "make catalogs" does.
//
//words:data
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/text/language"

	"github.com/tanim-planner/tanim/internal/words"
)

const catalogs = "internal/words/catalogs"

func main() {
	template := flag.String("template", "", "only write all the messages, untranslated, to this `file`")
	flag.Parse()
	log.SetFlags(0)
	if err := run(*template); err != nil {
		log.Fatal(err)
	}
}

func run(template string) error {
	messages, err := extract(".")
	if err != nil {
		return err
	}
	if template != "" {
		blank, _, _ := words.File{}.InStep(language.English, messages)
		return os.WriteFile(template, blank.Bytes(), 0o644)
	}
	paths, _ := filepath.Glob(catalogs + "/*.po") // the pattern is sound
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		tag := language.Make(strings.TrimSuffix(filepath.Base(path), ".po"))
		file, err := words.Read(tag, data)
		if err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
		file, missing, unused := file.InStep(tag, messages)
		if err := os.WriteFile(path, file.Bytes(), 0o644); err != nil {
			return err
		}
		fmt.Printf("%s: %d messages, %d missing, %d dropped\n", path, len(messages), len(missing), len(unused))
		for _, id := range missing {
			fmt.Printf("\t%q\n", id)
		}
	}
	return nil
}
