ALTER TABLE "State" ADD COLUMN "lastContentId" INTEGER NOT NULL DEFAULT 0;

CREATE TABLE "Site" (
  "id" INTEGER NOT NULL PRIMARY KEY,
  "name" TEXT NOT NULL,
  "host" TEXT NOT NULL,
  "basePath" TEXT NOT NULL,
  "locale" TEXT NOT NULL,
  "updateSubPages" BOOLEAN NOT NULL,
  "createRedirects" BOOLEAN NOT NULL,
  "redirectStatus" INTEGER NOT NULL,
  "redirectLifetimeDays" INTEGER,
  "redirectsStartDisabled" BOOLEAN NOT NULL
);

CREATE TABLE "Page" (
  "id" INTEGER NOT NULL PRIMARY KEY,
  "kind" TEXT NOT NULL,
  "siteId" INTEGER NOT NULL,
  "parentId" INTEGER,
  "slug" TEXT NOT NULL,
  "host" TEXT NOT NULL,
  "path" TEXT NOT NULL,
  "title" TEXT NOT NULL,
  "published" BOOLEAN NOT NULL,
  "external" BOOLEAN NOT NULL,
  "externalId" TEXT,
  "contentHash" TEXT,
  "size" INTEGER NOT NULL,
  "version" INTEGER NOT NULL,
  "updatedAt" TEXT NOT NULL,
  "updatedBy" TEXT NOT NULL,
  "pathKey" TEXT NOT NULL,
  "searchText" TEXT NOT NULL
);
CREATE INDEX "Page_siteId_idx" ON "Page" ("siteId");
CREATE INDEX "Page_parentId_idx" ON "Page" ("parentId");
CREATE INDEX "Page_pathKey_idx" ON "Page" ("pathKey");

CREATE TABLE "Content" (
  "hash" TEXT NOT NULL PRIMARY KEY,
  "bytes" BLOB NOT NULL
);
