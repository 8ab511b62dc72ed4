import type { ComponentProps } from "preact";
import { Icon, type IconName } from "./Icon";

type Props = Pick<
  ComponentProps<"button">,
  "children" | "onClick" | "type" | "aria-expanded" | "aria-pressed" | "aria-keyshortcuts"
> & {
  variant?: "primary" | "danger" | "quiet";
  icon?: IconName;
  /** Names a button that shows only an icon, or whose text needs its row to make sense. */
  label?: string;
  small?: boolean;
  /** It keeps the focus, but takes no click. */
  busy?: boolean;
  disabled?: boolean;
  class?: string;
};

export function Button({ variant, icon, label, small, busy, class: extra, children, onClick, ...rest }: Props) {
  return (
    <button
      type="button"
      class={["button", variant, small && "small", !children && "square", extra].filter(Boolean).join(" ")}
      aria-label={label}
      title={label}
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      {...rest}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
