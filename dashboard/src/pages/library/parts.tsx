import type { TextPart, VoteValue } from "@contract";
import { fileURL } from "@/api/client";
import { useMutation } from "@/api/mutation";
import { LibraryVoteDocument, type LibraryCardFragment, type LibraryFileFragment } from "@/api/operations";
import { backTo, to } from "@/app/router";
import { useSession } from "@/app/session";
import { resourceStatusNames } from "@/i18n/common";
import { formatNumber, formatSize } from "@/i18n/format";
import { Badge } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { Icon } from "@/ui/Icon";
import { Excerpt } from "@/ui/Markup";
import { MemberLink } from "@/ui/MemberLink";
import { Time } from "@/ui/Time";
import { takesPart } from "./rights";
import { t } from "./texts";
import "./library.css";

type Props = { resource: LibraryCardFragment };

/** A link that leaves the site. Anything but http(s) stays text. */
export function OutLink({ url, text }: { url: string; text?: string | null }) {
  if (!/^https?:\/\//i.test(url)) return <span>{text ?? url}</span>;
  return (
    <a class="resource-link" href={url} target="_blank" rel="noopener noreferrer nofollow ugc">
      {text ?? url} <Icon name="external" />
    </a>
  );
}

export function Votes({ resource, compact }: Props & { compact?: boolean }) {
  const session = useSession();
  const vote = useMutation(LibraryVoteDocument, { toastErrors: true });
  const allowed = takesPart(session, resource) && resource.author?.discordID !== session.discordID;
  const button = (value: VoteValue, name: string, count: number) => {
    const cast = resource.viewerVote === value;
    return (
      <Button
        small
        icon={value === "USEFUL" ? "up" : "down"}
        aria-pressed={cast}
        disabled={!allowed}
        busy={vote.busy}
        onClick={() => vote.run({ id: resource.id, value: cast ? null : value })}
      >
        <span class={compact ? "sr-only" : undefined}>{name}</span> {formatNumber(count)}
      </Button>
    );
  };
  return (
    <div class="row">
      {button("USEFUL", t.useful, resource.usefulCount)}
      {button("USELESS", t.useless, resource.uselessCount)}
    </div>
  );
}

export function Labels({ resource: { category, status } }: Props) {
  return (
    <div class="row small">
      <a href={backTo("library", { category: category.id })}>{category.name}</a>
      {status !== "ACTIVE" && (
        <Badge tone={status === "OBSOLETE" ? "warning" : "danger"}>{resourceStatusNames[status]}</Badge>
      )}
    </div>
  );
}

export function TagLinks({ resource }: Props) {
  return (
    <div class="chips">
      {resource.tags.map(({ id, name }) => (
        <a key={id} class="chip" href={backTo("library", { tag: name })}>
          {name}
        </a>
      ))}
    </div>
  );
}

export function Files({ files }: { files: LibraryFileFragment[] }) {
  if (!files.length) return null;
  return (
    <ul class="rows">
      {files.map((file) => (
        <li key={file.id}>
          {/^image\/(png|jpeg|gif|webp)$/.test(file.contentType) && (
            <img class="resource-image" src={fileURL(file)} alt="" loading="lazy" />
          )}
          <a class="resource-link" href={fileURL(file)} download={file.name}>
            <Icon name="download" /> {file.name}
          </a>{" "}
          <span class="small muted">{formatSize(file.size)}</span>
        </li>
      ))}
    </ul>
  );
}

function Marked({ parts }: { parts: TextPart[] }) {
  return <>{parts.map(({ text, marked }) => (marked ? <mark>{text}</mark> : text))}</>;
}

/** A resource in a list. One that a search found has its matching words marked. */
type Listed = LibraryCardFragment & { markedTitle?: TextPart[]; excerpt?: TextPart[] };

export function ResourceCards({ resources }: { resources: Listed[] }) {
  return (
    <div class="grid">
      {resources.map((resource) => (
        <article key={resource.id} class="card resource-card">
          <Labels resource={resource} />
          <h2>
            <a href={to(`library/${resource.id}`)}>
              {resource.markedTitle ? <Marked parts={resource.markedTitle} /> : resource.title}
            </a>
          </h2>
          {resource.excerpt ? (
            <p class="prose muted">
              <Marked parts={resource.excerpt} />
            </p>
          ) : (
            <Excerpt text={resource.description} />
          )}
          <div class="row small">
            {resource.url && <OutLink url={resource.url} text={resource.url.split("/")[2]} />}
            {resource.files.length > 0 && (
              <span class="muted">
                <Icon name="file" /> {t.fileCount(resource.files.length)}
              </span>
            )}
          </div>
          <TagLinks resource={resource} />
          <div class="row spread">
            <div class="small">
              <MemberLink member={resource.author} />
              <div class="muted">
                <Time at={resource.createdAt} />
              </div>
            </div>
            <Votes resource={resource} compact />
          </div>
        </article>
      ))}
    </div>
  );
}
