#!/usr/bin/env bash
# Installs what ModelServersIT runs into a folder: Ollama and llama.cpp for the CPU, from
# conda-forge, and a model so small that it cannot translate.
#
#   .ci/model-servers.sh FOLDER
set -euo pipefail

# Each needs a folder of its own: Ollama would load llama.cpp's libraries for its own, and crash.
[ -x "$1/ollama/bin/ollama" ] || micromamba create -y -q -p "$1/ollama" -c conda-forge 'ollama=*=cpu*'
[ -x "$1/llama-server/bin/llama-server" ] ||
  micromamba create -y -q -p "$1/llama-server" -c conda-forge 'llama.cpp=*=cpu*'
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
