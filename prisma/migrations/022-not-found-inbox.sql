ALTER TABLE "NotFound" ADD COLUMN "ignoredAt" TEXT;
ALTER TABLE "NotFound" ADD COLUMN "resolvedAt" TEXT;
