#!/usr/bin/env bash
# Installs what ModelServersIT runs into a folder: Ollama and llama.cpp for the CPU, from
# conda-forge, and a model so small that it cannot translate.
#
#   .ci/model-servers.sh FOLDER
set -euo pipefail

if [ ! -x "$1/env/bin/llama-server" ]; then
  micromamba create -y -q -p "$1/env" -c conda-forge 'ollama=*=cpu*' 'llama.cpp=*=cpu*'
fi
mkdir -p "$1/model"
cd "$1/model"
for file in config.json generation_config.json special_tokens_map.json tokenizer.json \
  tokenizer_config.json model.safetensors; do
  if [ ! -f "$file" ]; then
    curl -sSfL --retry 3 -o part "https://huggingface.co/HuggingFaceTB/SmolLM2-135M-Instruct/resolve/main/$file"
    mv part "$file"
  fi
done
# More threads than free cores would only wait for each other.
printf 'FROM .\nPARAMETER num_thread 1\n' >Modelfile
