ALTER TABLE "ChangeEntry" ADD COLUMN "formerHost" TEXT;
