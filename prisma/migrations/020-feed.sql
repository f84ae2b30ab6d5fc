ALTER TABLE "State" ADD COLUMN "epoch" TEXT NOT NULL DEFAULT '';

CREATE TABLE "Report" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "receivedAt" TEXT NOT NULL
);
CREATE INDEX "Report_receivedAt_idx" ON "Report" ("receivedAt");

CREATE TABLE "NotFound" (
  "host" TEXT NOT NULL,
  "path" TEXT NOT NULL,
  "hits" BIGINT NOT NULL,
  "firstSeenAt" TEXT NOT NULL,
  "lastSeenAt" TEXT NOT NULL,
  "referrer" TEXT,
  PRIMARY KEY ("host", "path")
);
