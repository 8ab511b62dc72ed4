import { useEffect, useErrorBoundary, useState } from "preact/hooks";
import { Failure, Loading } from "@/ui/States";
import { navigate } from "./router";
import type { LoadPage, PageProps } from "./routes";
import { t } from "./texts";

type Code = Awaited<ReturnType<LoadPage>>;

const fetched = new Map<LoadPage, Code>();

/** Fetches a page's code, then shows it. */
export function LazyPage({ load, params }: { load: LoadPage } & PageProps) {
  const [code, setCode] = useState<Code | "missing" | undefined>(fetched.get(load));
  const [crash] = useErrorBoundary((error) => console.error(error)) as [unknown, unknown];
  useEffect(() => {
    load().then(
      (code) => {
        fetched.set(load, code);
        setCode(code);
      },
      () => setCode("missing"),
    );
  }, [load]);

  if (crash || code === "missing") return <Failure error={new Error(t.crashed)} retry={() => location.reload()} />;
  return code ? <code.default params={params} /> : <Loading />;
}

export function Redirect({ href }: { href: string }) {
  useEffect(() => navigate(href, { replace: true }), [href]);
  return null;
}
