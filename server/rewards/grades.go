package rewards

import (
	"context"
	"math"
	"strconv"
	"strings"

	"ruche/ent"
	"ruche/server/auth"
	"ruche/server/community"
	"ruche/server/fault"
)

const gradeFamily = "grade"

// Grade returns a member's grade, or nil below the first.
func (s *Service) Grade(ctx context.Context, of *ent.Member) (*ent.BotRole, error) {
	return public(ctx, of, func(*auth.Viewer) (*ent.BotRole, error) {
		return community.HeldBotRole(ctx, s.store.DB, of, gradeFamily)
	})
}

// GradeLevel returns the level that gave a member their grade, or nil below the first.
func (s *Service) GradeLevel(ctx context.Context, of *ent.Member) (*int, error) {
	grade, err := s.Grade(ctx, of)
	if grade == nil {
		return nil, err
	}
	level, err := strconv.Atoi(strings.TrimPrefix(grade.Key, gradeFamily+":"))
	return &level, err
}

// gradeRole describes a level's grade. Turning the hue by the golden angle every ten levels keeps grades far apart.
func gradeRole(reached int) community.BotRoleSpec {
	const firstHue, goldenAngle = 150, 137.508
	level := strconv.Itoa(reached)
	return community.BotRoleSpec{
		Family: gradeFamily, Name: level, Title: fault.Text{EN: "Level " + level, FR: "Niveau " + level},
		Color: vivid(firstHue + goldenAngle*float64(reached-10)/10),
	}
}

// vivid returns, as 0xRRGGBB, a colour of that hue that reads on Discord's light and dark themes.
func vivid(hue float64) (color int) {
	const lightness, amplitude = 0.55, 0.3
	for _, offset := range []float64{0, 8, 4} {
		k := math.Mod(offset+hue/30, 12)
		color = color<<8 | int(255*(lightness-amplitude*max(-1, min(k-3, 9-k, 1))))
	}
	return color
}
