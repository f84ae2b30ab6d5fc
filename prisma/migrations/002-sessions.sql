ALTER TABLE "User" DROP COLUMN "sessionVersion";

CREATE TABLE "Session" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "userId" TEXT NOT NULL REFERENCES "User" ("id") ON DELETE CASCADE,
  "expiresAt" TEXT NOT NULL
);
CREATE INDEX "Session_userId_idx" ON "Session" ("userId");

CREATE TABLE "PasswordAttempts" (
  "key" TEXT NOT NULL PRIMARY KEY,
  "points" INTEGER NOT NULL,
  "expire" DATETIME
);
