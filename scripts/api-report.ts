// Compares the built packages' types with the reports in docs/api. With --write, updates them.
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { packages } from './packages.ts';

const modules = packages.flatMap(({ folder, entries }) =>
  entries.filter(({ isCode }) => isCode).map((entry) => ({ ...entry, folder })),
);

for (const { name, built, folder } of modules) {
  const report = name.replace(/^@clist\/((core|react)\/)?/, '').replace('/', '-');
  const types = built.replace(/\.js$/, '.d.ts');
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: `${folder}/package.json`,
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [types],
          compilerOptions: { strict: true, module: 'preserve', target: 'es2023', types: [] },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: report,
        reportFolder: resolve('docs/api'),
        reportTempFolder: resolve('node_modules/.cache/api'),
        includeForgottenExports: true,
      },
      messages: {
        extractorMessageReporting: { default: { logLevel: ExtractorLogLevel.None } },
        tsdocMessageReporting: { default: { logLevel: ExtractorLogLevel.None } },
      },
    },
  });
  const result = Extractor.invoke(config, {
    localBuild: process.argv.includes('--write'),
    printApiReportDiff: true,
  });
  if (!result.succeeded) {
    console.error(
      `The API differs from docs/api/${report}.api.md. If that is meant, run "npm run api".`,
    );
    process.exitCode = 1;
  }
}
