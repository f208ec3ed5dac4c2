import { errorBody } from "@reelpass/shared/api";
import { API_PREFIX } from "@reelpass/shared/paths";
import * as z from "zod";
import { version } from "../../../../package.json";
import type { Route } from "./route.ts";

const SECURITY: Record<string, object[]> = { anyone: [], ticket: [], grant: [{ grantToken: [] }] };

function jsonOf(schema: z.ZodType, io: "input" | "output") {
  const { $schema: _, ...described } = z.toJSONSchema(schema, { io });
  return { "application/json": { schema: described } };
}

function parametersOf({ path, query }: Route) {
  const inPath = [...path.matchAll(/:(\w+)/g)].map(([, name]) => ({
    name,
    in: "path",
    required: true,
    schema: { type: "string" },
  }));
  const { properties = {}, required = [] } = query ? z.toJSONSchema(query, { io: "input" }) : {};
  const inQuery = Object.entries(properties).map(([name, schema]) => ({
    name,
    in: "query",
    required: required.includes(name),
    schema,
  }));
  return [...inPath, ...inQuery];
}

/** Builds the OpenAPI document from the schemas that the routes parse with and are type-checked against. */
export function describeApi(routes: readonly Route[], publicUrl: string) {
  const paths: Record<string, Record<string, object>> = {};
  for (const route of routes) {
    const { method, summary, operationId, access, body, fileTypes, result } = route;
    const path = route.path.replace(/:(\w+)/g, "{$1}");
    paths[path] ??= {};
    paths[path][method.toLowerCase()] = {
      summary,
      operationId,
      description: `Who may call it: ${access}`,
      security: SECURITY[access] ?? [{ deviceToken: [] }],
      parameters: parametersOf(route),
      ...(body && { requestBody: { content: jsonOf(body, "input") } }),
      ...(fileTypes && {
        requestBody: { required: true, content: Object.fromEntries(fileTypes.map((type) => [type, {}])) },
      }),
      responses: {
        ...(result
          ? { 200: { description: "Done", content: jsonOf(result, "output") } }
          : { "2XX": { description: "Done" } }),
        default: { $ref: "#/components/responses/Error" },
      },
    };
  }
  const bearer = { type: "http", scheme: "bearer" };
  return {
    openapi: "3.1.0",
    info: { title: "Reelpass", version },
    servers: [{ url: publicUrl + API_PREFIX }],
    paths,
    components: {
      securitySchemes: { deviceToken: bearer, grantToken: bearer },
      responses: { Error: { description: "Refused or failed", content: jsonOf(errorBody, "output") } },
    },
  };
}
