package auth

import (
	"context"
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"net/netip"

	"ruche/ent"
	"ruche/ent/secret"
)

const hashKey = "hash"

// KeyedHash stands for a value that must be recognised but not kept. Its key is the installation's, made on first use,
// so the client must be one that writes.
func KeyedHash(ctx context.Context, db *ent.Client, value string) ([]byte, error) {
	if _, err := db.ExecContext(ctx, "INSERT INTO secrets (name, material) VALUES ($1, $2) ON CONFLICT (name) DO NOTHING", hashKey, []byte(rand.Text())); err != nil {
		return nil, err
	}
	hash, err := Hasher(ctx, db)
	if err != nil {
		return nil, err
	}
	return hash(value), nil
}

// Hasher is KeyedHash for a reader, or for many values. It is nil while nothing has ever been hashed.
func Hasher(ctx context.Context, db *ent.Client) (func(value string) []byte, error) {
	key, err := ent.Maybe(db.Secret.Query().Where(secret.Name(hashKey)).Only(ctx))
	if key == nil {
		return nil, err
	}
	return func(value string) []byte {
		mac := hmac.New(sha256.New, key.Material)
		mac.Write([]byte(value))
		return mac.Sum(nil)
	}, nil
}

// Network names who is behind an address: in IPv6, one subscriber has a whole /64.
func Network(address netip.Addr) string {
	if address = address.Unmap(); address.Is6() {
		prefix, _ := address.Prefix(64)
		return prefix.String()
	}
	return address.String()
}
