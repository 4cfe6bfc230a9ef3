module github.com/binsight/binsight

go 1.25

ignore ./node_modules

require pgregory.net/rapid v1.3.0 // indirect
