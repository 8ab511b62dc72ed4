import type { MemberRefFragment } from "@/api/operations";
import { to } from "@/app/router";
import { useSession } from "@/app/session";
import { common } from "@/i18n/common";

/** An initial in a cell of the comb, whose colour follows the name. */
export function Avatar({ name, large }: { name: string; large?: boolean }) {
  const letters = [...name];
  const hue = letters.reduce((sum, letter) => (sum * 31 + letter.codePointAt(0)!) % 360, 7);
  return (
    <span
      class={large ? "avatar large" : "avatar"}
      style={{ "--hue": hue }}
      data-initial={letters[0]?.toUpperCase()}
      aria-hidden="true"
    />
  );
}

/** A member's name, which leads to their page when the viewer may open it. Null is someone who was erased. */
export function MemberLink({ member }: { member: Omit<MemberRefFragment, "id"> | null | undefined }) {
  const session = useSession();
  if (!member || member.anonymous) return <span class="muted">{common.anonymous}</span>;
  const name = member.name || member.discordID;
  const content = (
    <>
      <Avatar name={name} />
      <bdi>{name}</bdi>
    </>
  );
  return session.isMember ? (
    <a class="member" href={to(`members/${member.discordID}`)}>
      {content}
    </a>
  ) : (
    <span class="member">{content}</span>
  );
}
