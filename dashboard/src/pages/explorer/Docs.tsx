import {
  getNamedType,
  isEnumType,
  isIntrospectionType,
  type GraphQLArgument,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
} from "graphql";
import { here, useSearch } from "@/app/router";
import { Badge } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { TextField } from "@/ui/Form";
import { Tabs } from "@/ui/Page";
import { Empty } from "@/ui/States";
import { starter, type Draft, type SchemaField } from "./operations";
import { t } from "./texts";

const roots = ["Query", "Mutation", "Subscription"];

/** A field, an input field or an enum's value. */
interface Entry {
  name: string;
  description?: string | null;
  deprecationReason?: string | null;
  type?: GraphQLType;
  args?: readonly GraphQLArgument[];
}

function entriesOf(type: GraphQLNamedType): readonly Entry[] {
  if (isEnumType(type)) return type.getValues();
  return "getFields" in type ? Object.values<Entry>(type.getFields()).sort((a, b) => a.name.localeCompare(b.name)) : [];
}

function TypeLink({ type }: { type: GraphQLType }) {
  return <a href={here({ type: getNamedType(type).name, q: null })}>{type.toString()}</a>;
}

/** The schema's documentation: one type, or what a search finds. */
export function Docs({ schema, onTry }: { schema: GraphQLSchema; onTry: (draft: Draft) => void }) {
  const [{ q = "", type: name = "Query" }, setSearch] = useSearch();
  const sought = q.trim().toLowerCase();
  const matches = (one: { name: string }) => one.name.toLowerCase().includes(sought);
  const all = Object.values(schema.getTypeMap()).filter((type) => !isIntrospectionType(type));
  const types = all.filter((type) => (sought ? matches(type) : type.name === name));
  const entries = (sought ? all : types).flatMap((owner) =>
    entriesOf(owner)
      .filter(matches)
      .map((entry) => ({ owner, entry })),
  );

  return (
    <>
      <TextField type="search" label={t.search} value={q} onChange={(q) => setSearch({ q }, { replace: true })} />
      <Tabs
        label={t.roots}
        tabs={roots.map((root) => ({
          name: root,
          href: here({ type: root, q: null }),
          current: !sought && root === name,
        }))}
      />
      {!types.length && !entries.length ? (
        <Empty icon="search" title={t.noMatch} />
      ) : (
        <ul key={name + sought} class="rows explorer-docs" tabIndex={0} aria-label={t.schema}>
          {types.map((type) => (
            <li key={type.name}>
              <h3>{sought ? <TypeLink type={type} /> : type.name}</h3>
              <p class="small muted" lang="en">
                {type.description}
              </p>
            </li>
          ))}
          {entries.map(({ owner, entry }) => (
            <li key={`${owner.name}.${entry.name}`}>
              <div class="row spread">
                <code>
                  {sought && (
                    <>
                      <TypeLink type={owner} />.
                    </>
                  )}
                  <Signature entry={entry} />
                </code>
                {roots.includes(owner.name) && (
                  <Button
                    small
                    label={t.tryOf(entry.name)}
                    onClick={() => onTry(starter(owner.name, entry as SchemaField))}
                  >
                    {t.try}
                  </Button>
                )}
              </div>
              <p class="small muted" lang="en">
                {entry.description}
              </p>
              {entry.deprecationReason && (
                <p class="small">
                  <Badge tone="warning">{t.deprecated}</Badge> {entry.deprecationReason}
                </p>
              )}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

function Signature({ entry: { name, args = [], type } }: { entry: Entry }) {
  return (
    <>
      <strong>{name}</strong>
      {args.map((arg, i) => (
        <span key={arg.name}>
          {i ? ", " : "("}
          {arg.name}: <TypeLink type={arg.type} />
          {arg.defaultValue !== undefined && ` = ${JSON.stringify(arg.defaultValue)}`}
          {i === args.length - 1 && ")"}
        </span>
      ))}
      {type && (
        <>
          : <TypeLink type={type} />
        </>
      )}
    </>
  );
}
