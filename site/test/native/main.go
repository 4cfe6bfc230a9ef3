// Command native solves a JSON list of runs with the native build, for comparing with the WebAssembly one.
package main

import (
	"context"
	"encoding/json"
	"log"
	"os"

	"github.com/binsight/binsight/core"
)

func main() {
	var runs []struct {
		Instance core.Instance
		Options  core.Options
	}
	if err := json.NewDecoder(os.Stdin).Decode(&runs); err != nil {
		log.Fatal(err)
	}
	for _, run := range runs {
		result, err := core.Solve(context.Background(), run.Instance, run.Options)
		if err != nil {
			log.Fatal(err)
		}
		if err := json.NewEncoder(os.Stdout).Encode(result); err != nil {
			log.Fatal(err)
		}
	}
}
