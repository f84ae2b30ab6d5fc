CREATE TABLE "State" (
  "id" INTEGER NOT NULL PRIMARY KEY,
  "revision" INTEGER NOT NULL,
  "lastRuleId" INTEGER NOT NULL,
  "settings" TEXT NOT NULL
);
INSERT INTO "State" ("id", "revision", "lastRuleId", "settings") VALUES (1, 0, 0, '{}');

CREATE TABLE "Redirect" (
  "id" INTEGER NOT NULL PRIMARY KEY,
  "host" TEXT NOT NULL,
  "source" TEXT NOT NULL,
  "match" TEXT NOT NULL,
  "target" TEXT,
  "status" INTEGER NOT NULL,
  "matchQuery" BOOLEAN NOT NULL,
  "keepQuery" BOOLEAN NOT NULL,
  "forceHttps" BOOLEAN NOT NULL,
  "caseSensitive" BOOLEAN NOT NULL,
  "strictSlash" BOOLEAN NOT NULL,
  "requirements" TEXT NOT NULL,
  "conditions" TEXT NOT NULL,
  "priority" INTEGER NOT NULL,
  "enabled" BOOLEAN NOT NULL,
  "startsAt" TEXT,
  "endsAt" TEXT,
  "protected" BOOLEAN NOT NULL,
  "countHits" BOOLEAN NOT NULL,
  "description" TEXT NOT NULL,
  "tags" TEXT NOT NULL,
  "version" INTEGER NOT NULL,
  "creationType" TEXT NOT NULL,
  "integrity" TEXT NOT NULL,
  "hits" BIGINT NOT NULL,
  "lastHitAt" TEXT,
  "createdAt" TEXT NOT NULL,
  "createdBy" TEXT NOT NULL,
  "updatedAt" TEXT NOT NULL,
  "updatedBy" TEXT NOT NULL,
  "sourceKey" TEXT NOT NULL,
  "targetKey" TEXT,
  "searchText" TEXT NOT NULL
);
CREATE INDEX "Redirect_sourceKey_idx" ON "Redirect" ("sourceKey");
CREATE INDEX "Redirect_targetKey_idx" ON "Redirect" ("targetKey");

CREATE TABLE "Change" (
  "id" INTEGER NOT NULL PRIMARY KEY,
  "kind" TEXT NOT NULL,
  "summary" TEXT NOT NULL,
  "count" INTEGER NOT NULL,
  "actorId" TEXT NOT NULL,
  "actorName" TEXT NOT NULL,
  "createdAt" TEXT NOT NULL,
  "revertsId" INTEGER,
  "revertedById" INTEGER
);

CREATE TABLE "ChangeEntry" (
  "changeId" INTEGER NOT NULL REFERENCES "Change" ("id") ON DELETE CASCADE,
  "position" INTEGER NOT NULL,
  "subject" TEXT NOT NULL,
  "subjectId" INTEGER NOT NULL,
  "host" TEXT,
  "before" TEXT,
  "after" TEXT,
  PRIMARY KEY ("changeId", "position")
);
CREATE INDEX "ChangeEntry_subjectId_idx" ON "ChangeEntry" ("subjectId");

CREATE TABLE "DailyHits" (
  "ruleId" INTEGER NOT NULL,
  "day" TEXT NOT NULL,
  "people" INTEGER NOT NULL,
  "crawlers" INTEGER NOT NULL,
  PRIMARY KEY ("ruleId", "day")
);
CREATE INDEX "DailyHits_day_idx" ON "DailyHits" ("day");

CREATE TABLE "User" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "email" TEXT NOT NULL UNIQUE,
  "name" TEXT NOT NULL,
  "role" TEXT NOT NULL,
  "hosts" TEXT NOT NULL,
  "fields" TEXT,
  "passwordHash" TEXT,
  "sessionVersion" INTEGER NOT NULL,
  "disabled" BOOLEAN NOT NULL,
  "createdAt" TEXT NOT NULL,
  "lastSignInAt" TEXT
);

CREATE TABLE "ApiToken" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "name" TEXT NOT NULL,
  "tokenHash" TEXT NOT NULL UNIQUE,
  "role" TEXT NOT NULL,
  "hosts" TEXT NOT NULL,
  "fields" TEXT,
  "createdAt" TEXT NOT NULL,
  "createdBy" TEXT NOT NULL,
  "lastUsedAt" TEXT
);
