// Package faults breaks the real binary, its database and its Discord, and checks that nothing is lost or doubled.
package faults
