ALTER TABLE "NotFound" ADD COLUMN "standing" BIGINT NOT NULL DEFAULT 0;
ALTER TABLE "NotFound" ADD COLUMN "importedFrom" TEXT;
UPDATE "NotFound" SET "standing" = "hits";

ALTER TABLE "State" ADD COLUMN "notFoundFloor" BIGINT NOT NULL DEFAULT 0;
