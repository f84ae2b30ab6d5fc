CREATE TABLE "Passage" (
  "ruleId" INTEGER NOT NULL,
  "key" TEXT NOT NULL,
  PRIMARY KEY ("ruleId", "key")
);
CREATE INDEX "Passage_key_idx" ON "Passage" ("key");

-- Partial, so that the usual exact and unscheduled rule costs nothing to store.
CREATE INDEX "Redirect_patternHost_idx" ON "Redirect" ("host") WHERE "match" <> 'exact';
CREATE INDEX "Redirect_startsAt_idx" ON "Redirect" ("startsAt") WHERE "startsAt" IS NOT NULL;
CREATE INDEX "Redirect_endsAt_idx" ON "Redirect" ("endsAt") WHERE "endsAt" IS NOT NULL;
