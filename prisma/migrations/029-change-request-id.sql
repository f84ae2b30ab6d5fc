ALTER TABLE "Change" ADD COLUMN "requestId" TEXT;
CREATE INDEX "Change_requestId_idx" ON "Change" ("requestId") WHERE "requestId" IS NOT NULL;
