import { startPostgres } from '@onefold/test-servers/postgres';

export default async function setUp(project) {
  const server = await startPostgres();
  project.provide('postgres', server.connection);
  return () => server.dispose();
}
