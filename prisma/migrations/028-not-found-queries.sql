-- SQLite cannot change a primary key, so the table is made anew.
CREATE TABLE "NotFoundByQuery" (
  "host" TEXT NOT NULL,
  "path" TEXT NOT NULL,
  "query" TEXT NOT NULL DEFAULT '',
  "hits" BIGINT NOT NULL,
  "firstSeenAt" TEXT NOT NULL,
  "lastSeenAt" TEXT NOT NULL,
  "referrer" TEXT,
  "standing" BIGINT NOT NULL DEFAULT 0,
  "importedFrom" TEXT,
  "ignoredAt" TEXT,
  "resolvedAt" TEXT,
  "onlyWithQuery" BOOLEAN NOT NULL DEFAULT FALSE,
  CONSTRAINT "NotFound_url_pkey" PRIMARY KEY ("host", "path", "query")
);

INSERT INTO "NotFoundByQuery"
SELECT "host", "path", '', "hits", "firstSeenAt", "lastSeenAt", "referrer", "standing",
  "importedFrom", "ignoredAt", "resolvedAt", "onlyWithQuery"
FROM "NotFound";

DROP TABLE "NotFound";
ALTER TABLE "NotFoundByQuery" RENAME TO "NotFound";
