import { useState } from "preact/hooks";
import { fileURL } from "@/api/client";
import { QueueVersionsDocument, type QueueCaseFragment } from "@/api/operations";
import { useQuery } from "@/api/query";
import { to } from "@/app/router";
import { common, resourceStatusNames } from "@/i18n/common";
import { formatSize, formatTime } from "@/i18n/format";
import { Badge, Notice } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { Icon } from "@/ui/Icon";
import { MemberLink } from "@/ui/MemberLink";
import { Loaded } from "@/ui/States";
import { Table } from "@/ui/Table";
import { Time } from "@/ui/Time";
import { patternNames, t } from "./texts";

type Part<Name extends keyof QueueCaseFragment> = NonNullable<QueueCaseFragment[Name]>;

/** What a case is about, in full. */
export function Evidence({ of: { resource, message, evidence, reportedVersion } }: { of: QueueCaseFragment }) {
  if (evidence) return <Cheating evidence={evidence} />;
  if (message) return <Message message={message} />;
  if (!resource) return null;
  return (
    <>
      <div class="quote stack tight">
        <h3>
          <a href={to(`library/${resource.id}`)}>{resource.title}</a>
        </h3>
        <Content {...resource} />
        <div class="row small muted">
          {resource.status !== "ACTIVE" && <Badge tone="danger">{resourceStatusNames[resource.status]}</Badge>}
          {[
            resource.category.name,
            resource.tags.map((tag) => `#${tag.name}`).join(" "),
            t.votes(resource.usefulCount, resource.uselessCount),
          ].join(" · ")}
        </div>
      </div>
      {reportedVersion !== null && reportedVersion !== resource.version && (
        <ReportedVersion id={resource.id} number={reportedVersion} />
      )}
    </>
  );
}

function Content({
  description,
  link,
  url,
  files,
}: Pick<Part<"resource">, "description" | "link" | "files"> & { url?: string | null }) {
  return (
    <>
      <p class="prose">{description}</p>
      {link && (
        <p class="prose small">
          {url ? (
            <a href={url} target="_blank" rel="noopener noreferrer">
              {link} <Icon name="external" />
            </a>
          ) : (
            link
          )}
        </p>
      )}
      {files.map((file) => (
        <Attachment key={file.id} file={file} />
      ))}
    </>
  );
}

/** A reported image may be shocking, so it is shown on request. */
function Attachment({ file }: { file: Part<"resource">["files"][number] }) {
  const [shown, setShown] = useState(false);
  return (
    <div class="row small">
      <a href={fileURL(file)} download>
        <Icon name="file" /> {file.name}
      </a>
      <span class="muted">{formatSize(file.size)}</span>
      {/^image\/(png|jpeg|gif|webp)$/.test(file.contentType) && (
        <Button small aria-pressed={shown} onClick={() => setShown(!shown)}>
          {t.showImage}
        </Button>
      )}
      {shown && <img src={fileURL(file)} alt={file.name} />}
    </div>
  );
}

function ReportedVersion({ id, number }: { id: string; number: number }) {
  return (
    <Loaded query={useQuery(QueueVersionsDocument, { id })}>
      {({ node }) => {
        const version =
          node?.__typename === "Resource" && node.versions.edges.find((edge) => edge.node.number === number)?.node;
        return (
          <Notice tone="warning">
            <div class="stack tight">
              <p>{t.edited}</p>
              {version ? (
                <>
                  <strong>{version.title}</strong>
                  <Content {...version} />
                </>
              ) : (
                <a href={to(`library/${id}`)}>v{number}</a>
              )}
            </div>
          </Notice>
        );
      }}
    </Loaded>
  );
}

function Message({ message }: { message: Part<"message"> }) {
  return (
    <div class="quote stack tight">
      <strong>{message.authorName}</strong>
      <p class="prose">{message.text || t.noText}</p>
      {message.fileNames.map((name, i) => (
        <p key={i} class="small">
          <Icon name="file" /> {name}
        </p>
      ))}
      <p class="small">
        <a href={message.url} target="_blank" rel="noopener noreferrer">
          {t.inDiscord} <Icon name="external" />
        </a>
      </p>
    </div>
  );
}

function Cheating({ evidence }: { evidence: Part<"evidence"> }) {
  return (
    <>
      <div class="quote stack tight">
        <h3>{patternNames[evidence.pattern]}</h3>
        <p>
          {t.evidence(evidence.voteCount, evidence.resourceCount)} · {formatTime(evidence.from)} –{" "}
          {formatTime(evidence.until)}
        </p>
        {evidence.target && (
          <div class="row">
            <span class="muted">{t.target}</span> <MemberLink member={evidence.target} />
          </div>
        )}
      </div>
      <Table
        label={t.suspects}
        rows={evidence.suspects}
        columns={[
          { title: common.member, cell: (row) => <MemberLink member={row.member} /> },
          { title: t.accountCreated, cell: (row) => <Time at={row.accountCreatedAt} /> },
          { title: t.inCase, cell: (row) => (row.inAll ? common.shown(row.inCase, row.inAll) : "–"), end: true },
        ]}
      />
    </>
  );
}
