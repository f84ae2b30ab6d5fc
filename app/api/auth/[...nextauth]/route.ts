export { authRoute as GET, authRoute as POST } from '@/lib/entry/http/auth-route';
