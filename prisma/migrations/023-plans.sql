CREATE TABLE "Plan" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "name" TEXT NOT NULL,
  "oldHost" TEXT NOT NULL,
  "newOrigin" TEXT NOT NULL,
  "siteId" TEXT,
  "newCount" INTEGER NOT NULL,
  "threshold" INTEGER NOT NULL,
  "leftOut" TEXT NOT NULL,
  "sectionsOff" TEXT NOT NULL,
  "hidesLivePages" BOOLEAN NOT NULL,
  "version" INTEGER NOT NULL,
  "appliedVersion" INTEGER,
  "changeId" INTEGER,
  "verification" TEXT,
  "createdAt" TEXT NOT NULL,
  "createdBy" TEXT NOT NULL,
  "updatedAt" TEXT NOT NULL
);

CREATE TABLE "PlanRow" (
  "planId" TEXT NOT NULL REFERENCES "Plan" ("id") ON DELETE CASCADE,
  "position" INTEGER NOT NULL,
  "path" TEXT NOT NULL,
  "hits" BIGINT NOT NULL,
  "state" TEXT NOT NULL,
  "found" TEXT NOT NULL,
  "note" TEXT,
  "candidates" TEXT NOT NULL,
  "confidence" INTEGER NOT NULL,
  "decision" TEXT,
  "target" TEXT,
  "reference" TEXT,
  "decidedBy" TEXT,
  "version" INTEGER NOT NULL,
  "problem" TEXT,
  "searchText" TEXT NOT NULL,
  PRIMARY KEY ("planId", "position")
);

CREATE TABLE "PlanPage" (
  "planId" TEXT NOT NULL REFERENCES "Plan" ("id") ON DELETE CASCADE,
  "position" INTEGER NOT NULL,
  "path" TEXT NOT NULL,
  "searchText" TEXT NOT NULL,
  PRIMARY KEY ("planId", "position")
);

CREATE TABLE "PlanRule" (
  "planId" TEXT NOT NULL REFERENCES "Plan" ("id") ON DELETE CASCADE,
  "ruleId" INTEGER NOT NULL,
  "madeAt" TEXT NOT NULL,
  "signature" TEXT NOT NULL,
  PRIMARY KEY ("planId", "ruleId")
);
