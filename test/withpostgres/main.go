// Withpostgres runs a command with RUCHE_DATABASE_URL set to an empty, temporary PostgreSQL database.
package main

import (
	"errors"
	"log"
	"os"
	"os/exec"

	"ruche/test/postgres"
)

func main() {
	if len(os.Args) < 2 {
		log.Fatal("usage: withpostgres COMMAND [ARGUMENT ...]")
	}
	server, err := postgres.Open()
	if err != nil {
		log.Fatal(err)
	}
	address, drop, err := server.CreateDatabase()
	if err != nil {
		log.Fatal(err)
	}
	command := exec.Command(os.Args[1], os.Args[2:]...)
	command.Env = append(os.Environ(), "RUCHE_DATABASE_URL="+address)
	command.Stdin, command.Stdout, command.Stderr = os.Stdin, os.Stdout, os.Stderr
	if err := errors.Join(command.Run(), drop()); err != nil {
		log.Fatal(err)
	}
}
