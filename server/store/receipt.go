package store

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"maps"
	"slices"
	"time"

	"entgo.io/ent/dialect"
	"entgo.io/ent/dialect/sql"

	"ruche/ent"
	"ruche/ent/predicate"
	"ruche/ent/receipt"
	"ruche/server/fault"
)

// receiptLife is how long a repeat is recognised.
const receiptLife = 30 * 24 * time.Hour

// Once identifies a mutation that must take effect only once.
type Once struct {
	// Key is the request's idempotency key.
	Key string
	// Position tells apart the mutations of one request.
	Position int
	// Fingerprint stands for the mutation's name and arguments.
	Fingerprint []byte
}

type onceKey struct{}

// WithOnce makes the Write of that context idempotent.
func WithOnce(ctx context.Context, once Once) context.Context {
	return context.WithValue(ctx, onceKey{}, once)
}

// WithoutOnce undoes WithOnce, for a verb whose answer must not be stored.
func WithoutOnce(ctx context.Context) context.Context { return context.WithValue(ctx, onceKey{}, nil) }

// replay reads the first answer into answer, if this mutation has been made before.
func (tx *Tx) replay(ctx context.Context, answer any) (replayed bool, err error) {
	once, ok := ctx.Value(onceKey{}).(Once)
	if !ok {
		return false, nil
	}
	first, err := ent.Maybe(tx.DB.Receipt.Query().Where(
		receipt.CommunityID(tx.Community.ID), receipt.ActorID(tx.actorKey()), receipt.Key(once.Key), receipt.Position(once.Position),
	).Only(ctx))
	if first == nil {
		return false, err
	}
	if !bytes.Equal(first.Fingerprint, once.Fingerprint) {
		return false, fault.New(fault.Conflict,
			"This idempotency key was already used for a different request. Use a new key for a new act.",
			"Cette clé d’idempotence a déjà servi pour une autre requête. Prends une nouvelle clé pour un nouvel acte.")
	}
	return true, json.Unmarshal(first.Answer, answer)
}

func (tx *Tx) remember(ctx context.Context, answer any) error {
	once, ok := ctx.Value(onceKey{}).(Once)
	if !ok {
		return nil
	}
	encoded, err := json.Marshal(answer)
	if err != nil {
		return err
	}
	return tx.DB.Receipt.Create().SetCommunityID(tx.Community.ID).SetActorID(tx.actorKey()).
		SetKey(once.Key).SetPosition(once.Position).SetFingerprint(once.Fingerprint).
		SetAnswer(encoded).SetCreatedAt(tx.Now).Exec(ctx)
}

func (tx *Tx) actorKey() int {
	if tx.Viewer.Member == nil {
		return 0
	}
	return tx.Viewer.Member.ID
}

// ForgetAnswers deletes a member's receipts, and empties the community's others that hold one of the texts: a repeat of
// those is refused, so that it still does nothing twice. Refusals all lose their wording.
func (tx *Tx) ForgetAnswers(ctx context.Context, memberID int, texts ...string) error {
	forgotten, err := json.Marshal(answer[any]{Refusal: fault.New(fault.Conflict,
		"This was done already. Its answer "+erasedMark, "C’est déjà fait. La réponse a été effacée avec les données de quelqu’un.")})
	ours := receipt.CommunityID(tx.Community.ID)
	return cmp.Or(err,
		Deleted(tx.DB.Receipt.Delete().Where(ours, receipt.ActorID(memberID)).Exec(ctx)),
		tx.forgetRefusals(ctx, texts),
		tx.DB.Receipt.Update().Where(ours, answerHolds(texts...)).SetAnswer(forgotten).Exec(ctx),
	)
}

// erasedMark ends the English message of an answer that has nothing left to erase.
const erasedMark = "was erased with someone’s data."

// forgetRefusals takes the wording out of all the community's refusals, since any may quote a name that the member
// once had, or a title of theirs. Each keeps its code, and the details that hold none of the texts.
func (tx *Tx) forgetRefusals(ctx context.Context, texts []string) error {
	worded := tx.DB.Receipt.Query().Where(receipt.CommunityID(tx.Community.ID), answerHolds(`"refusal":{`), receipt.Not(answerHolds(erasedMark)))
	return Each(ctx, worded, func(kept *ent.Receipt) error {
		var got answer[json.RawMessage]
		if err := json.Unmarshal(kept.Answer, &got); err != nil || got.Refusal == nil {
			return err
		}
		got.Refusal.Message = fault.Text{
			EN: "This was refused. Try again to learn why: the reason " + erasedMark,
			FR: "Cela a été refusé. Recommence pour savoir pourquoi : le motif a été effacé avec les données de quelqu’un.",
		}
		maps.DeleteFunc(got.Refusal.Details, func(_ string, detail any) bool {
			text, isText := detail.(string)
			return isText && slices.Contains(texts, text)
		})
		bare, err := json.Marshal(got)
		return cmp.Or(err, kept.Update().SetAnswer(bare).Exec(ctx))
	})
}

func answerHolds(texts ...string) predicate.Receipt {
	return func(s *sql.Selector) {
		before, between, after := "instr(answer, ", "", ") > 0"
		if s.Dialect() == dialect.Postgres {
			before, between = "position(", " in answer"
		}
		var either []*sql.Predicate
		for _, text := range texts {
			either = append(either, sql.P(func(b *sql.Builder) { b.WriteString(before).Arg([]byte(text)).WriteString(between + after) }))
		}
		s.Where(sql.Or(either...))
	}
}

// ForgetOldReceipts deletes the answers that are too old to be asked for again.
func (s *Store) ForgetOldReceipts(ctx context.Context) error {
	_, err := s.writer.Receipt.Delete().Where(receipt.CreatedAtLT(s.Now().Add(-receiptLife))).Exec(ctx)
	return err
}
