import { changeScenarios } from '../../../tools/test-servers/scenarios/changes.ts';
import { useBackends } from '../test/backends.ts';

for (const backend of useBackends()) changeScenarios(backend);
