CREATE TABLE "BrokenTarget" (
  "hash" TEXT NOT NULL PRIMARY KEY,
  "url" TEXT NOT NULL
);

CREATE TABLE "TargetResult" (
  "ruleId" INTEGER NOT NULL PRIMARY KEY,
  "host" TEXT NOT NULL,
  "target" TEXT NOT NULL,
  "outcome" TEXT NOT NULL,
  "detail" TEXT NOT NULL,
  "checkedAt" TEXT NOT NULL
);
CREATE INDEX "TargetResult_outcome_idx" ON "TargetResult" ("outcome");

CREATE TABLE "TargetRun" (
  "id" INTEGER NOT NULL PRIMARY KEY,
  "busyUntil" TEXT,
  "finishedAt" TEXT
);
INSERT INTO "TargetRun" ("id") VALUES (1);

CREATE TABLE "Webhook" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "url" TEXT NOT NULL,
  "description" TEXT NOT NULL,
  "events" TEXT NOT NULL,
  "enabled" BOOLEAN NOT NULL,
  "secret" TEXT NOT NULL,
  "lastChangeId" INTEGER NOT NULL,
  "createdAt" TEXT NOT NULL,
  "createdBy" TEXT NOT NULL
);

CREATE TABLE "Delivery" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "webhookId" TEXT NOT NULL REFERENCES "Webhook" ("id") ON DELETE CASCADE,
  "type" TEXT NOT NULL,
  "summary" TEXT NOT NULL,
  "body" TEXT NOT NULL,
  "createdAt" TEXT NOT NULL,
  "state" TEXT NOT NULL,
  "attempts" INTEGER NOT NULL,
  "nextAttemptAt" TEXT,
  "lastAttemptAt" TEXT,
  "status" INTEGER,
  "answer" TEXT NOT NULL
);
CREATE INDEX "Delivery_webhookId_createdAt_idx" ON "Delivery" ("webhookId", "createdAt");
CREATE INDEX "Delivery_nextAttemptAt_idx" ON "Delivery" ("nextAttemptAt");
