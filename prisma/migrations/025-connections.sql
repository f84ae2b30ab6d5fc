CREATE TABLE "Connection" (
  "key" TEXT NOT NULL PRIMARY KEY,
  "name" TEXT NOT NULL,
  "kind" TEXT NOT NULL,
  "version" TEXT,
  "features" TEXT,
  "ranking" INTEGER NOT NULL,
  "revision" INTEGER NOT NULL,
  "lastSeenAt" TEXT NOT NULL
);
