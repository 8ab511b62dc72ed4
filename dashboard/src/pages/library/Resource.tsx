import { backTo, to } from "@/app/router";
import type { PageProps } from "@/app/routes";
import { useSession } from "@/app/session";
import { Notice } from "@/ui/Badge";
import { Icon } from "@/ui/Icon";
import { Markup } from "@/ui/Markup";
import { MemberLink } from "@/ui/MemberLink";
import { Page } from "@/ui/Page";
import { Time } from "@/ui/Time";
import { Actions } from "./Actions";
import { Files, Labels, OutLink, TagLinks, Votes } from "./parts";
import { Related } from "./Related";
import { stands } from "./rights";
import { t } from "./texts";
import { Versions } from "./Versions";
import { Voters } from "./Voters";
import { WithResource } from "./WithResource";

export default function Resource({ params }: PageProps) {
  const { isStaff, discordID } = useSession();
  return (
    <WithResource id={params.id!}>
      {(resource) => (
        <Page
          title={resource.title}
          subtitle={
            <a href={backTo("library")} data-return>
              <Icon name="back" /> {t.back}
            </a>
          }
        >
          {resource.status === "OBSOLETE" && <Notice tone="warning">{t.obsoleteNotice}</Notice>}
          {!stands(resource) && <Notice tone="warning">{t.goneNotice}</Notice>}
          {resource.openCase && (
            <Notice>
              <a href={to("queue", { case: resource.openCase.id })}>{t.openCase(resource.openCase.number)}</a>
            </Notice>
          )}
          <article class="card stack">
            <div class="row spread">
              <div class="row">
                <MemberLink member={resource.author} />
                <span class="muted">
                  <Time at={resource.createdAt} />
                  {resource.version > 1 && (
                    <>
                      {" "}
                      · {t.edited} <Time at={resource.updatedAt} />
                    </>
                  )}
                </span>
              </div>
              <Labels resource={resource} />
            </div>
            <Markup text={resource.description} />
            {resource.url && (
              <p class="quote">
                <OutLink url={resource.url} />
              </p>
            )}
            <Files files={resource.files} />
            <TagLinks resource={resource} />
            <div class="row spread">
              <div class="row small">
                <Votes resource={resource} />
                {resource.postURL && <OutLink url={resource.postURL} text={t.post} />}
                {isStaff && <a href={to("logs", { target: resource.id })}>{t.history}</a>}
              </div>
              <Actions resource={resource} />
            </div>
          </article>
          <Related id={resource.id} />
          {resource.viewerCanEdit && resource.version > 1 && <Versions id={resource.id} />}
          {isStaff && resource.author?.discordID !== discordID && <Voters resource={resource} />}
        </Page>
      )}
    </WithResource>
  );
}
