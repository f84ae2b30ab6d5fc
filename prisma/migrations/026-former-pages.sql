CREATE TABLE "FormerPage" (
  "key" TEXT NOT NULL PRIMARY KEY,
  "host" TEXT NOT NULL,
  "path" TEXT NOT NULL
);

-- A page of an outside CMS is unpublished only by leaving it.
INSERT INTO "FormerPage" ("key", "host", "path")
SELECT 'page:' || "id", "host", "path" FROM "Page" WHERE "external" AND NOT "published";
