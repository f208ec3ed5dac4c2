import type { ColumnDataType, ColumnDefinitionBuilder, Kysely } from "kysely";

type Column = [ColumnDataType, ((column: ColumnDefinitionBuilder) => ColumnDefinitionBuilder)?];

const key: Column = ["text", (column) => column.primaryKey().notNull()];
const text: Column = ["text", (column) => column.notNull()];
const uniqueText: Column = ["text", (column) => column.notNull().unique()];
const integer: Column = ["bigint", (column) => column.notNull()];
const counter: Column = ["bigint", (column) => column.notNull().defaultTo(0)];
const maybeText: Column = ["text"];
const maybeInteger: Column = ["bigint"];
const maybeReal: Column = ["double precision"];
const reference = (table: string): Column => ["text", (column) => column.notNull().references(`${table}.id`)];

const record = {
  id: key,
  teamId: reference("teams"),
  creatorId: reference("users"),
  createdAt: integer,
  problem: maybeText,
  removed: counter,
};

export async function up(sql: Kysely<unknown>, binary: "blob" | "bytea"): Promise<void> {
  async function table(name: string, columns: Record<string, Column>, primaryKey?: string[]) {
    let builder = sql.schema.createTable(name);
    for (const [columnName, [type, refine]] of Object.entries(columns)) {
      builder = builder.addColumn(columnName, type, refine);
    }
    await (primaryKey
      ? builder.addPrimaryKeyConstraint(`${name}Key`, primaryKey as never[])
      : builder
    ).execute();
  }

  async function index(name: string, ...columns: string[]) {
    await sql.schema
      .createIndex(`${name}_${columns.join("_")}`)
      .on(name)
      .columns(columns)
      .execute();
  }

  await table("serverValues", { name: key, value: text });
  await table("users", { id: key, name: text, email: uniqueText, passwordHash: text, createdAt: integer });
  await table("devices", {
    id: key,
    userId: reference("users"),
    name: text,
    tokenHash: uniqueText,
    createdAt: integer,
    lastSeenAt: integer,
  });
  await table("teams", { id: key, name: text, createdAt: integer, updateSeq: counter, factSeq: counter });
  await table(
    "members",
    { teamId: reference("teams"), userId: reference("users"), role: text, joinedAt: integer },
    ["teamId", "userId"],
  );
  await table("invites", {
    id: key,
    tokenHash: uniqueText,
    teamId: maybeText,
    role: text,
    creatorId: maybeText,
    expiresAt: integer,
  });
  await table(
    "teamUpdates",
    {
      teamId: reference("teams"),
      seq: integer,
      version: integer,
      data: [binary, (column) => column.notNull()],
    },
    ["teamId", "seq"],
  );
  await table("facts", { teamId: reference("teams"), seq: integer, kind: text, id: text, body: text }, [
    "teamId",
    "kind",
    "id",
  ]);
  await table("videos", {
    ...record,
    title: text,
    embedProvider: maybeText,
    embedId: maybeText,
    status: ["text", (column) => column.notNull().defaultTo("uploading")],
    error: maybeText,
    originalKey: maybeText,
    container: maybeText,
    size: maybeInteger,
    uploadedBytes: counter,
    uploadedAt: maybeInteger,
    playbackKey: maybeText,
    playbackSize: maybeInteger,
    playbackType: maybeText,
    posterKey: maybeText,
    posterSize: maybeInteger,
    duration: maybeReal,
    width: maybeInteger,
    height: maybeInteger,
    frameRate: maybeReal,
    commentsVersion: counter,
  });
  await table("links", {
    ...record,
    videoId: maybeText,
    token: ["text", (column) => column.unique()],
    label: maybeText,
    expiresAt: maybeInteger,
    allowDownload: counter,
    passwordSealed: maybeText,
    passwordHash: maybeText,
    comments: text,
    commentsVersion: counter,
    viewStats: maybeText,
    viewCount: counter,
    wrongInRow: counter,
    lockedUntil: maybeInteger,
    wrongInMinute: counter,
    wrongMinuteEndsAt: counter,
  });
  await table("grants", {
    tokenHash: key,
    linkId: reference("links"),
    expiresAt: integer,
    tenthsWatched: counter,
  });
  await table("comments", {
    id: key,
    teamId: reference("teams"),
    videoId: reference("videos"),
    parentId: maybeText,
    linkId: maybeText,
    guestHash: maybeText,
    authorId: maybeText,
    authorName: text,
    text,
    timestampSeconds: ["double precision", (column) => column.notNull()],
    endSeconds: maybeReal,
    drawing: maybeText,
    resolved: counter,
    shownToAll: counter,
    deleted: counter,
    version: integer,
    createdAt: integer,
    editedAt: maybeInteger,
  });
  await table("verdicts", {
    id: key,
    linkId: reference("links"),
    videoId: reference("videos"),
    verdict: maybeText,
  });

  await index("devices", "userId");
  await index("members", "userId");
  await index("facts", "teamId", "seq");
  await index("videos", "teamId");
  await index("links", "teamId", "videoId");
  await index("comments", "videoId");
  await index("verdicts", "videoId");
  await index("grants", "linkId");
  await index("grants", "expiresAt");
}
