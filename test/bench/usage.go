package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strconv"
	"strings"
	"time"
)

// field reads a number from one of Linux's files about the process, counting the words that follow a mark.
func (p *process) field(file, mark string, index int) (int, error) {
	content, err := os.ReadFile(fmt.Sprintf("/proc/%d/%s", p.pid, file))
	if err != nil {
		return 0, fmt.Errorf("this benchmark needs Linux: %w", err)
	}
	_, rest, _ := strings.Cut(string(content), mark)
	words := strings.Fields(rest)
	if index >= len(words) {
		return 0, fmt.Errorf("no %q in the process's %s: it may have ended", mark, file)
	}
	return strconv.Atoi(words[index])
}

// resident is the process's resident memory, in bytes.
func (p *process) resident() (float64, error) {
	kibibytes, err := p.field("status", "VmRSS:", 0)
	return float64(kibibytes) * 1024, err
}

// awaitRest waits until the process uses next to no processor, and returns how long after its start that was.
func (p *process) awaitRest(ctx context.Context) (time.Duration, error) {
	const window, userTime, systemTime = 500 * time.Millisecond, 11, 12
	last := -2
	err := until(ctx, window, func() (bool, error) {
		user, userErr := p.field("stat", ") ", userTime)
		system, err := p.field("stat", ") ", systemTime)
		ticks := user + system - last
		last = user + system
		return ticks <= 1, errors.Join(userErr, err)
	})
	return time.Since(p.started) - window, err
}

// until asks at an interval, for three minutes at most.
func until(ctx context.Context, every time.Duration, done func() (bool, error)) error {
	ctx, cancel := context.WithTimeout(ctx, 3*patience)
	defer cancel()
	for {
		if ok, err := done(); ok || err != nil {
			return err
		}
		select {
		case <-time.After(every):
		case <-ctx.Done():
			return fmt.Errorf("still waiting: %w", ctx.Err())
		}
	}
}
