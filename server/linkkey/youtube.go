package linkkey

import "strings"

// simplifyYouTube reduces every form of a video's link to its id, and likewise
// a playlist's. A video stays the same at any time offset and in any playlist.
func (p *page) simplifyYouTube(host string) {
	short := strings.TrimPrefix(host, "www.") == "youtu.be"
	if video := p.youTubeVideo(short); plainID.MatchString(video) {
		p.segments, p.params, p.fragment = []string{"watch"}, []param{{"v", video, true}}, ""
		return
	}
	path := p.path()
	if list := p.value("list"); list != "" && listed("playlist watch embed embed/videoseries", path) {
		p.segments, p.params, p.fragment = []string{"playlist"}, []param{{"list", list, true}}, ""
		return
	}
	p.drop("si feature app pp ab_channel sub_confirmation cbrd ucbcb themeRefresh")
	if strings.HasPrefix(path, "@") {
		p.lowerSegments(1)
		if p.segment(1) == "featured" {
			p.segments = p.segments[:1]
		}
	}
}

func (p *page) youTubeVideo(shortHost bool) string {
	switch {
	case len(p.segments) == 1 && p.segments[0] == "watch":
		return p.value("v")
	case len(p.segments) == 1 && shortHost && p.segments[0] != "playlist":
		// Parameters are often pasted after an & here, and YouTube accepts it.
		video, _, _ := strings.Cut(p.segments[0], "%26")
		return video
	case len(p.segments) == 2 && listed("shorts live embed v e watch", p.segments[0]) && !listed("videoseries live_stream", p.segments[1]):
		return p.segments[1]
	}
	return ""
}
