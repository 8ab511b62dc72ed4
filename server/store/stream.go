package store

import "context"

// Stream runs one turn of a subscription over and over, until the context ends or a turn fails. In that case it calls
// failed before it closes the stream.
func Stream[T any](ctx context.Context, failed func(error), turn func(send func(T)) error) <-chan T {
	stream := make(chan T)
	send := func(item T) {
		select {
		case stream <- item:
		case <-ctx.Done():
		}
	}
	go func() {
		defer close(stream)
		for ctx.Err() == nil {
			if err := turn(send); err != nil && ctx.Err() == nil {
				failed(err)
				return
			}
		}
	}()
	return stream
}
