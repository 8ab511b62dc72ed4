package main

import (
	"context"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"time"
)

const (
	// ballastSize is never touched, so it takes no memory. The collector counts it all the same, and so runs far less
	// often on a small heap: a fifth more votes a second.
	ballastSize = 48 << 20
	// A server that has allocated less than restingGrowth since the last look is at rest.
	restingGrowth = 2 << 20
	memoryLook    = 2 * time.Second
)

// tendMemory trades memory for speed under load, and gives it back to the system at rest.
func tendMemory(ctx context.Context) {
	ballast := make([]byte, ballastSize)
	defer runtime.KeepAlive(ballast)
	allocated, ticker := []metrics.Sample{{Name: "/gc/heap/allocs:bytes"}}, time.NewTicker(memoryLook)
	defer ticker.Stop()
	for last, freedAt := uint64(0), uint64(0); ; {
		metrics.Read(allocated)
		now := allocated[0].Value.Uint64()
		if now-last < restingGrowth && now-freedAt > 2*restingGrowth {
			debug.FreeOSMemory()
			freedAt = now
		}
		last = now
		select {
		case <-ticker.C:
		case <-ctx.Done():
			return
		}
	}
}
