import {
  getNamedType,
  getNullableType,
  GraphQLError,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isRequiredArgument,
  isRequiredInputField,
  isUnionType,
  Kind,
  parse,
  print,
  validate,
  type GraphQLField,
  type GraphQLInputType,
  type GraphQLOutputType,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from "graphql";

export type SchemaField = GraphQLField<unknown, unknown>;

/** What the editor holds. */
export interface Draft {
  query: string;
  variables: string;
}

/** A document's operations, and what is wrong with it. `tidy` is there when it parses. */
export function inspect(
  query: string,
  schema: GraphQLSchema | undefined,
): { operations: OperationDefinitionNode[]; problems: readonly GraphQLError[]; tidy?: string } {
  try {
    const document = parse(query);
    return {
      operations: document.definitions.filter((one) => one.kind === Kind.OPERATION_DEFINITION),
      problems: schema ? validate(schema, document) : [],
      tidy: print(document),
    };
  } catch (error) {
    return { operations: [], problems: [error instanceof GraphQLError ? error : new GraphQLError(String(error))] };
  }
}

/** Undefined unless the text is empty or a JSON object. */
export function parseVariables(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text.trim() || "{}");
    return value && typeof value === "object" && !Array.isArray(value) ? { ...value } : undefined;
  } catch {
    return undefined;
  }
}

/** The plain fields of a type, through the edges of a connection. */
function selection(of: GraphQLOutputType): string {
  const type = getNamedType(of);
  if (isLeafType(type)) return "";
  const fields = isUnionType(type)
    ? []
    : Object.values(type.getFields()).filter(({ args }) => !args.some(isRequiredArgument));
  const plain = fields.filter(
    ({ name, type }) => isLeafType(getNamedType(type)) || ["edges", "node", "pageInfo"].includes(name),
  );
  return `{ ${plain.map(({ name, type }) => name + selection(type)).join(" ") || "__typename"} }`;
}

function placeholder(of: GraphQLInputType): unknown {
  if (isListType(getNullableType(of))) return [];
  const type = getNamedType(of);
  if (isEnumType(type)) return type.getValues()[0]?.name;
  if (isInputObjectType(type)) return placeholders(Object.values(type.getFields()).filter(isRequiredInputField));
  return type.name === "Boolean" ? false : type.name === "Int" || type.name === "Float" ? 0 : "";
}

function placeholders(inputs: { name: string; type: GraphQLInputType }[]) {
  return Object.fromEntries(inputs.map(({ name, type }) => [name, placeholder(type)]));
}

/** An operation to start from, for one field of Query, Mutation or Subscription. */
export function starter(root: string, field: SchemaField): Draft {
  const required = field.args.filter(isRequiredArgument);
  const list = (items: string[]) => (items.length ? `(${items.join(", ")})` : "");
  const declared = list(required.map(({ name, type }) => `$${name}: ${type.toString()}`));
  const passed = list(required.map(({ name }) => `${name}: $${name}`));
  return {
    query: print(parse(`${root.toLowerCase()} ${declared} { ${field.name}${passed} ${selection(field.type)} }`)),
    variables: required.length ? JSON.stringify(placeholders(required), null, 2) : "",
  };
}
