const { UsageError } = require("@inoue-ai/core");

function refusesNoConnection(create) {
  try {
    create();
  } catch (error) {
    return error instanceof UsageError;
  }
}

async function main() {
  for (const name of ["redis", "postgres", "d1"]) {
    const entries = [require(`@inoue-ai/stores/${name}`), await import(`@inoue-ai/stores/${name}`)];
    console.log([name, ...entries.map((entry) => refusesNoConnection(entry[`${name}Store`]))].join(" "));
  }
}
main();
