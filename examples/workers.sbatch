#!/usr/bin/env bash
# Eight workers for two hours. Export QUILT_DB_URL, QUILT_DB_USER and QUILT_DB_PASSWORD, then:
#   sbatch examples/workers.sbatch service/target/quilt.jar
#SBATCH --job-name=quilt-worker
#SBATCH --array=1-8
#SBATCH --cpus-per-task=16
#SBATCH --mem=8G
#SBATCH --time=02:00:00
#SBATCH --signal=B:TERM@60

# With exec, the signal a minute before the time limit reaches the worker, which finishes its partitions and leaves.
exec java -Xmx6g -jar "${1:?Give the path of quilt.jar}" worker --threads "${SLURM_CPUS_PER_TASK:?}"
