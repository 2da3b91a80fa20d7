import { rollingDeployScenarios } from '../../../tools/test-servers/scenarios/rolling-deploy.ts';
import { useBackends } from '../test/backends.ts';

rollingDeployScenarios(useBackends());
